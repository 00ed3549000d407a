package com.acme;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
class SignupTest {

    @Test
    void aVisitorSignsUp(@Value("${local.server.port}") int port) throws IOException {
        Visitor.signUp("http://127.0.0.1:" + port);
    }
}
