package io.crispyforms.pack;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.bootstrap.BootstrapPack;
import io.crispyforms.view.ControlView;
import java.util.List;

/** All that a further framework in Bootstrap's mould needs. This one is made up. */
class SlatePack extends BootstrapPack {

    @Override
    public String name() {
        return "slate";
    }

    @Override
    public List<Asset> assets() {
        return List.of();
    }

    @Override
    protected String groupClass(Look look) {
        return look.isHorizontal() ? "slate-field row" : "slate-field";
    }

    @Override
    protected String controlClass(ControlView control) {
        return classes(classes("slate-input", sized("slate-input", control.size())), validity(control));
    }

    @Override
    protected void addOn(HtmlWriter out, CharSequence text, boolean before) {
        out.open("span").css("slate-addon").write(text).close("span");
    }

    @Override
    protected void addOnButtons(HtmlWriter out, SafeHtml buttons) {
        out.write(buttons);
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        folder(out, part).css("slate-fold").write(part.title()).close("button");
        out.open("div", part.attributes())
                .css("collapse")
                .css("show", part.open())
                .write(part.body())
                .close("div");
    }
}
