/** Times views inside real requests, which come through a socket and Spring Security. */
package io.crispyforms.request;
