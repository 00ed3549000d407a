package io.crispyforms.demo.site;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Prints what a controller received. */
@Component
public class BoundObjects {

    /** A file is gone once its request has ended, and only its name is left. */
    interface FileName {

        @JsonValue
        String getOriginalFilename();
    }

    private final ObjectMapper json;

    BoundObjects(ObjectMapper json) {
        this.json = json.copy()
                .addMixIn(MultipartFile.class, FileName.class)
                .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);
    }

    public Source print(Object bound) {
        JsonNode tree = json.valueToTree(bound);
        tree.findParents("password").forEach(owner -> ((ObjectNode) owner).put("password", "(not shown)"));
        return Source.of(bound.getClass().getSimpleName(), tree.toPrettyString());
    }
}
