package io.crispyforms.render.resolve;

import io.crispyforms.html.Attributes;
import io.crispyforms.layout.AccordionGroup;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Tab;
import io.crispyforms.layout.TabHolder;
import io.crispyforms.render.tree.ModalNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.PanelNode;
import io.crispyforms.render.tree.PanelsNode;
import io.crispyforms.render.tree.Sequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves what opens and closes, and decides what is open: above all, whatever holds the first error. */
record PanelResolver(LayoutResolver layout) {

    Node resolve(Container<?> container, LayoutContext context) {
        if (container instanceof Tab tab) {
            return holder(Layouts.tabHolder(tab), context);
        } else if (container instanceof AccordionGroup group) {
            return holder(Layouts.accordion(group), context);
        } else if (!(container instanceof Modal)) {
            return holder(container, context);
        }
        PanelNode modal = panel(container, "modal", context);
        if (LayoutResolver.isClosedUp(container, modal.body())) {
            return modal.body();
        }
        return new ModalNode(modal, modal.invalid() ? modal.errorPlaces().get(0).path() : null);
    }

    private Node holder(Container<?> holder, LayoutContext context) {
        boolean tabs = holder instanceof TabHolder;
        Settings own = holder.settings();
        Attributes given = context.attributes(own);
        String id = context.idFor(given, tabs ? "tabs" : "accordion");
        List<PanelNode> panels = new ArrayList<>();
        List<@Nullable Boolean> active = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        for (LayoutObject child : LayoutExpander.flatten(holder.children())) {
            if (!(tabs ? child instanceof Tab : child instanceof AccordionGroup)) {
                throw context.mistake("has '" + child + "' directly in "
                        + (tabs ? "a tabHolder. Put it in a tab." : "an accordion. Put it in an accordionGroup."));
            }
            Container<?> container = (Container<?>) child;
            PanelNode panel = panel(container, tabs ? "tab" : "group", context);
            if (LayoutResolver.isClosedUp(container, panel.body())) {
                nodes.add(panel.body());
            } else {
                panels.add(panel);
                active.add(container.settings().find(Setting.ACTIVE));
            }
        }
        if (!panels.isEmpty()) {
            int open = panels.stream().map(PanelNode::invalid).toList().indexOf(true);
            open = open >= 0 ? open : active.indexOf(true);
            open = open < 0 && (tabs || active.get(0) == null) ? 0 : open;
            boolean exclusive = !own.get(Setting.ALWAYS_OPEN);
            Set<Integer> opened = new HashSet<>(Set.of(open));
            for (int i = 0; !exclusive && i < panels.size(); i++) {
                if (panels.get(i).invalid() || Boolean.TRUE.equals(active.get(i))) {
                    opened.add(i);
                }
            }
            nodes.add(new PanelsNode(
                    tabs,
                    own.get(Setting.PILLS),
                    id,
                    given.with("id", id),
                    context.look(Settings.NONE),
                    own.find(Setting.TEMPLATE),
                    panels,
                    opened,
                    exclusive));
        }
        return Sequence.of(nodes);
    }

    private PanelNode panel(Container<?> container, String kind, LayoutContext context) {
        Settings own = container.settings();
        Attributes attributes = context.attributes(own);
        String id = context.idFor(attributes, kind);
        Node body = layout.all(container.children(), context);
        CharSequence title = context.text(own.get(Setting.LABEL));
        CharSequence trigger = Objects.requireNonNullElse(context.settings(own).text(Setting.TRIGGER, null), title);
        boolean invalid =
                !context.form().errors().isEmpty() && !body.errorPlaces().isEmpty();
        return new PanelNode(
                id,
                attributes.with("id", id).flag("data-crispy-panel", true),
                title,
                trigger,
                context.form().message("crispy.close"),
                own.get(Setting.TITLE_CLASS),
                own.get(Setting.FOOTER),
                invalid,
                own.find(Setting.TEMPLATE),
                body);
    }
}
