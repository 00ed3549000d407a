package com.acme;

import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest
class SliceTest extends SliceChecks {}
