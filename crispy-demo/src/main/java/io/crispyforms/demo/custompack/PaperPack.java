package io.crispyforms.demo.custompack;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.FormPart;
import io.crispyforms.pack.uniform.UniFormPack;
import io.crispyforms.view.ControlView;
import org.springframework.stereotype.Component;

/** A pack is a bean. This one starts from the plainest built-in pack, and changes what differs. */
@Component
class PaperPack extends UniFormPack {

    @Override
    public String name() {
        return "paper";
    }

    @Override
    public void form(HtmlWriter out, FormPart part) {
        out.open("form", part.attributes()).css("paper");
        out.write(part.hidden()).write(part.errors()).write(part.body()).close("form");
    }

    @Override
    protected String controlClass(ControlView control) {
        return "paper-line";
    }

    @Override
    public void button(HtmlWriter out, ButtonPart part) {
        String tag = part.link() ? "a" : "button";
        out.open(tag, part.attributes())
                .css("paper-stamp")
                .write(part.content())
                .close(tag);
    }
}
