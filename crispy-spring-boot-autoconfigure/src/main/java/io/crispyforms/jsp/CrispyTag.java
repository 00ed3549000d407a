package io.crispyforms.jsp;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.Tag;
import io.crispyforms.render.TagCall;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes a tag's attributes and body on. They are dynamic attributes, since no setter can be named {@code show-label}. */
public abstract class CrispyTag extends SimpleTagSupport implements DynamicAttributes {

    private final TagCall call;

    CrispyTag(Tag tag) {
        this.call = new TagCall(tag, this::body);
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
            super(Tag.FORM);
        }
    }

    public static final class FieldsTag extends CrispyTag {
        public FieldsTag() {
            super(Tag.FIELDS);
        }
    }

    public static final class FieldTag extends CrispyTag {
        public FieldTag() {
            super(Tag.FIELD);
        }
    }

    public static final class FormsetTag extends CrispyTag {
        public FormsetTag() {
            super(Tag.FORMSET);
        }
    }

    public static final class ErrorsTag extends CrispyTag {
        public ErrorsTag() {
            super(Tag.ERRORS);
        }
    }

    public static final class FormsetErrorsTag extends CrispyTag {
        public FormsetErrorsTag() {
            super(Tag.FORMSET_ERRORS);
        }
    }

    public static final class BootstrapCssTag extends CrispyTag {
        public BootstrapCssTag() {
            super(Tag.BOOTSTRAP_CSS);
        }
    }

    public static final class BootstrapJavascriptTag extends CrispyTag {
        public BootstrapJavascriptTag() {
            super(Tag.BOOTSTRAP_JAVASCRIPT);
        }
    }

    public static final class AssetUrlTag extends CrispyTag {
        public AssetUrlTag() {
            super(Tag.ASSET_URL);
        }
    }

    public static final class CsrfTag extends CrispyTag {
        public CsrfTag() {
            super(Tag.CSRF);
        }
    }

    public static final class LabelTag extends CrispyTag {
        public LabelTag() {
            super(Tag.LABEL);
        }
    }

    public static final class ButtonTag extends CrispyTag {
        public ButtonTag() {
            super(Tag.BUTTON);
        }
    }

    public static final class ButtonsTag extends CrispyTag {
        public ButtonsTag() {
            super(Tag.BUTTONS);
        }
    }

    public static final class AlertTag extends CrispyTag {
        public AlertTag() {
            super(Tag.ALERT);
        }
    }

    public static final class MessagesTag extends CrispyTag {
        public MessagesTag() {
            super(Tag.MESSAGES);
        }
    }

    public static final class IconTag extends CrispyTag {
        public IconTag() {
            super(Tag.ICON);
        }
    }

    public static final class PaginationTag extends CrispyTag {
        public PaginationTag() {
            super(Tag.PAGINATION);
        }
    }

    public static final class NavTag extends CrispyTag {
        public NavTag() {
            super(Tag.NAV);
        }
    }
}
