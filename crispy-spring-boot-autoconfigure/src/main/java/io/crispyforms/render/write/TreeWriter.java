package io.crispyforms.render.write;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.IconPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.TabHolderPart;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tree.AbsentNode;
import io.crispyforms.render.tree.AlertNode;
import io.crispyforms.render.tree.BlockNode;
import io.crispyforms.render.tree.ButtonNode;
import io.crispyforms.render.tree.ColumnNode;
import io.crispyforms.render.tree.DisplayNode;
import io.crispyforms.render.tree.FieldNode;
import io.crispyforms.render.tree.FieldsetNode;
import io.crispyforms.render.tree.FormsetNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.MarkupNode;
import io.crispyforms.render.tree.ModalNode;
import io.crispyforms.render.tree.MultiFieldNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.OtherOptionNode;
import io.crispyforms.render.tree.PanelNode;
import io.crispyforms.render.tree.PanelsNode;
import io.crispyforms.render.tree.RowNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.render.tree.StencilNode;
import io.crispyforms.render.tree.WrittenNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a tree through a pack, from the leaves up. */
public final class TreeWriter {

    private final PartWriter parts;
    private final MistakeHandler mistakes;
    private final @Nullable PropertyPath firstError;
    private final FieldWriter fields;

    /**
     * Starts on one tree.
     *
     * @param firstError the path of the form's first error, whose dialog is open
     */
    public TreeWriter(PartWriter parts, MistakeHandler mistakes, @Nullable PropertyPath firstError) {
        this.parts = parts;
        this.mistakes = mistakes;
        this.firstError = firstError;
        this.fields = new FieldWriter(this, parts);
    }

    public SafeHtml write(Node node) {
        return mistakes.guard(() -> dispatch(node), SafeHtml.EMPTY);
    }

    /** Writes the rows of a formset one by one. */
    public Function<RowNode, SafeHtml> forRows(boolean table, Set<Object> columns, Node buttons) {
        return new FormsetWriter(this, parts, fields, table, columns, buttons)::row;
    }

    private SafeHtml dispatch(Node node) {
        if (node instanceof FieldNode field) {
            return fields.field(field);
        } else if (node instanceof StencilNode plain) {
            return fields.stencilled(plain);
        } else if (node instanceof Sequence sequence) {
            List<SafeHtml> html = new ArrayList<>(sequence.children().size());
            Node before = null;
            for (Node child : sequence.children()) {
                if (child instanceof ButtonNode && before instanceof ButtonNode) {
                    html.add(SafeHtml.of(" ")); // Outside a block of buttons, nothing else keeps them apart.
                }
                html.add(write(child));
                before = child.visible() ? child : before;
            }
            return SafeHtml.join(html);
        } else if (node instanceof HiddenNode hidden) {
            return parts.hidden(hidden.inputs(), hidden.first());
        } else if (node instanceof MarkupNode markup) {
            return markup.html();
        } else if (node instanceof OtherOptionNode option) {
            SafeHtml other = parts.write(PartType.CONTROL, option.input());
            return parts.writer()
                    .open("div")
                    .css("crispy-other")
                    .flag("data-crispy-no-js", !option.search())
                    .write(other)
                    .close("div")
                    .take();
        } else if (node instanceof DisplayNode display) {
            return new DisplayWriter(this, parts).write(display);
        } else if (node instanceof WrittenNode written) {
            return written.html();
        } else if (node instanceof AbsentNode absent) {
            return parts.writer().open("div", absent.attributes()).close("div").take();
        } else if (node instanceof ButtonNode button) {
            return button(button);
        } else if (node instanceof AlertNode alert) {
            return parts.write(PartType.ALERT, alert.part(), alert.template());
        } else if (node instanceof BlockNode block) {
            return parts.write(
                    block.type(),
                    new BlockPart(block.tag(), block.attributes(), block.look(), write(block.body())),
                    block.template());
        } else if (node instanceof ColumnNode column) {
            return parts.write(
                    PartType.COLUMN,
                    new ColumnPart(column.attributes(), column.width(), column.equalAmong(), write(column.body())),
                    column.template());
        } else if (node instanceof FieldsetNode fieldset) {
            return fields.fieldset(fieldset);
        } else if (node instanceof MultiFieldNode group) {
            return fields.multiField(group);
        } else if (node instanceof PanelsNode panels) {
            return panels(panels);
        } else if (node instanceof ModalNode modal) {
            boolean open = firstError != null && firstError.equals(modal.firstError());
            return parts.write(
                    PartType.MODAL,
                    part(modal.panel(), "", open, false),
                    modal.panel().template());
        } else if (node instanceof FormsetNode formset) {
            return new FormsetWriter(
                            this,
                            parts,
                            fields,
                            formset.table(),
                            formset.columns().keySet(),
                            formset.rowButtons())
                    .write(formset);
        }
        throw new IllegalStateException(node.getClass().getSimpleName() + " is written by the node that holds it");
    }

    private SafeHtml button(ButtonNode button) {
        SafeHtml text = SafeHtml.of(button.text());
        IconPart icon = button.icon();
        SafeHtml content = icon == null
                ? text
                : SafeHtml.join(
                        List.of(parts.write(PartType.ICON, icon), SafeHtml.of(text.isEmpty() ? "" : " "), text));
        return parts.write(
                PartType.BUTTON,
                new ButtonPart(button.attributes(), button.link(), button.variant(), button.size(), content),
                button.template());
    }

    private SafeHtml panels(PanelsNode holder) {
        List<PanelPart> panels = new ArrayList<>();
        List<SafeHtml> bodies = new ArrayList<>();
        for (PanelNode panel : holder.children()) {
            PanelPart part = part(panel, holder.id(), holder.open().contains(panels.size()), holder.exclusive());
            panels.add(part);
            bodies.add(parts.write(holder.tabs() ? PartType.TAB : PartType.ACCORDION_GROUP, part, panel.template()));
        }
        SafeHtml body = SafeHtml.join(bodies);
        return holder.tabs()
                ? parts.write(
                        PartType.TAB_HOLDER,
                        new TabHolderPart(holder.attributes(), holder.pills(), panels, body),
                        holder.template())
                : parts.write(
                        PartType.ACCORDION,
                        new BlockPart("div", holder.attributes(), holder.look(), body),
                        holder.template());
    }

    private PanelPart part(PanelNode panel, String parentId, boolean open, boolean exclusive) {
        return new PanelPart(
                panel.id(),
                panel.attributes(),
                parentId,
                panel.title(),
                open,
                panel.invalid(),
                panel.trigger(),
                panel.closeLabel(),
                exclusive,
                panel.titleClass(),
                panel.footer(),
                write(panel.body()));
    }
}
