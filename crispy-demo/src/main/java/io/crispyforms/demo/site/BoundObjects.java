package io.crispyforms.demo.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.springframework.stereotype.Component;

/** Prints what a controller received. */
@Component
public class BoundObjects {

    private final ObjectMapper json;

    BoundObjects(ObjectMapper json) {
        this.json = json;
    }

    public Source print(Object bound) {
        JsonNode tree = json.valueToTree(bound);
        tree.findParents("password").forEach(owner -> ((ObjectNode) owner).put("password", "(not shown)"));
        return Source.of(bound.getClass().getSimpleName(), tree.toPrettyString());
    }
}
