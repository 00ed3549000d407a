package io.crispyforms.jsp;

import io.crispyforms.render.tag.BasePage;
import io.crispyforms.render.tag.BasePage.Slot;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.JspFragment;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code crispy:page}. It is a class because Jasper cannot load a tag file from a folder on the class path. */
public final class PageTag extends SimpleTagSupport {

    private final Map<Slot, JspFragment> fragments = new EnumMap<>(Slot.class);
    private String title = "";
    private @Nullable String pack;

    public void setTitle(String title) {
        this.title = title;
    }

    public void setPack(@Nullable String pack) {
        this.pack = pack;
    }

    public void setHead(JspFragment head) {
        fragments.put(Slot.HEAD, head);
    }

    public void setHeader(JspFragment header) {
        fragments.put(Slot.HEADER, header);
    }

    public void setFooter(JspFragment footer) {
        fragments.put(Slot.FOOTER, footer);
    }

    public void setScripts(JspFragment scripts) {
        fragments.put(Slot.SCRIPTS, scripts);
    }

    @Override
    public void doTag() throws IOException {
        JspPage page = new JspPage((PageContext) getJspContext());
        fragments.put(Slot.CONTENT, getJspBody());
        page.write(new BasePage(title, pack, slot -> JspPage.run(fragments.get(slot))).render(page.tags(), page));
    }
}
