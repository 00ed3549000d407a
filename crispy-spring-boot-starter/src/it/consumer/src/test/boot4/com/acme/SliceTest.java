package com.acme;

import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest
class SliceTest extends SliceChecks {}
