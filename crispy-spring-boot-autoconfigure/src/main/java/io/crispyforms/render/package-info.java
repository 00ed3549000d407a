/**
 * Walks a layout through a pack, and implements the tags once for all view technologies. The API here is {@link
 * io.crispyforms.render.CrispyRenderer}, {@link io.crispyforms.render.RenderedForm} and {@link
 * io.crispyforms.render.FlashMessages}.
 */
@NullMarked
package io.crispyforms.render;

import org.jspecify.annotations.NullMarked;
