package io.crispyforms.jsp;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.tag.TagInvocation;
import io.crispyforms.render.tag.TagName;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes a tag's attributes and body on. They are dynamic attributes, since no setter can be named {@code show-label}. */
public abstract class CrispyTag extends SimpleTagSupport implements DynamicAttributes {

    private final TagInvocation call;

    CrispyTag(TagName tag) {
        this.call = new TagInvocation(tag, this::body);
    }

    @Override
    public void setDynamicAttribute(@Nullable String uri, String name, @Nullable Object value) {
        call.set(name, value);
    }

    @Override
    public void doTag() throws IOException {
        JspPage page = new JspPage((PageContext) getJspContext());
        page.write(page.tags().render(page, call));
    }

    private SafeHtml body() {
        return JspPage.run(getJspBody());
    }

    // A handler is not told its tag's name, so each tag has a class.

    public static final class FormTag extends CrispyTag {
        public FormTag() {
            super(TagName.FORM);
        }
    }

    public static final class FieldsTag extends CrispyTag {
        public FieldsTag() {
            super(TagName.FIELDS);
        }
    }

    public static final class FieldTag extends CrispyTag {
        public FieldTag() {
            super(TagName.FIELD);
        }
    }

    public static final class FormsetTag extends CrispyTag {
        public FormsetTag() {
            super(TagName.FORMSET);
        }
    }

    public static final class ErrorsTag extends CrispyTag {
        public ErrorsTag() {
            super(TagName.ERRORS);
        }
    }

    public static final class DisplayTag extends CrispyTag {
        public DisplayTag() {
            super(TagName.DISPLAY);
        }
    }

    public static final class FormsetErrorsTag extends CrispyTag {
        public FormsetErrorsTag() {
            super(TagName.FORMSET_ERRORS);
        }
    }

    public static final class BootstrapCssTag extends CrispyTag {
        public BootstrapCssTag() {
            super(TagName.BOOTSTRAP_CSS);
        }
    }

    public static final class BootstrapJavascriptTag extends CrispyTag {
        public BootstrapJavascriptTag() {
            super(TagName.BOOTSTRAP_JAVASCRIPT);
        }
    }

    public static final class AssetUrlTag extends CrispyTag {
        public AssetUrlTag() {
            super(TagName.ASSET_URL);
        }
    }

    public static final class CsrfTag extends CrispyTag {
        public CsrfTag() {
            super(TagName.CSRF);
        }
    }

    public static final class LabelTag extends CrispyTag {
        public LabelTag() {
            super(TagName.LABEL);
        }
    }

    public static final class ButtonTag extends CrispyTag {
        public ButtonTag() {
            super(TagName.BUTTON);
        }
    }

    public static final class ButtonsTag extends CrispyTag {
        public ButtonsTag() {
            super(TagName.BUTTONS);
        }
    }

    public static final class AlertTag extends CrispyTag {
        public AlertTag() {
            super(TagName.ALERT);
        }
    }

    public static final class MessagesTag extends CrispyTag {
        public MessagesTag() {
            super(TagName.MESSAGES);
        }
    }

    public static final class IconTag extends CrispyTag {
        public IconTag() {
            super(TagName.ICON);
        }
    }

    public static final class PaginationTag extends CrispyTag {
        public PaginationTag() {
            super(TagName.PAGINATION);
        }
    }

    public static final class NavTag extends CrispyTag {
        public NavTag() {
            super(TagName.NAV);
        }
    }
}
