package io.crispyforms.demo.layouts;

import static io.crispyforms.layout.Layouts.*;

import io.crispyforms.layout.LayoutObject;

/** Layouts are immutable, so they can be constants, and parts of each other. */
final class ListingLayout {

    private static final LayoutObject ITEM = fieldset(
            message("listing.item"),
            row(
                    column(floatingField("title")).width(8),
                    column(uneditableField("reference")).width(4)),
            row(prependedText("handle", "@"), appendedText("weight", "kg"), prependedAppendedText("price", "$", ".00")),
            row(inlineRadios("condition"), inlineCheckboxes("delivery"), switchField("featured")));

    private static final LayoutObject TABS = tabHolder(
            tab(message("listing.address"), field("street"), row("postcode", "city")),
            tab(
                    message("listing.details"),
                    multiField(message("listing.size"), "width", "depth"),
                    multiWidgetField("phone")),
            tab(message("tags"), formset("tags").extra(1)));

    private static final LayoutObject FOLDED = accordion(
            accordionGroup(message("coupon"), fieldWithButtons("coupon", submit("redeem", message("listing.redeem")))),
            accordionGroup(message("listing.more"), div(inlineField("keywords")), remainingFields()));

    static final LayoutObject LAYOUT = layout(
            alert(message("listing.hint")).dismissible(true),
            ITEM,
            TABS,
            FOLDED,
            modal(message("note"), "note").trigger(message("listing.addNote")),
            html("<hr>"),
            fragment("layouts-terms"),
            hidden("source", "demo"),
            formActions(submit("save", message("save")), reset("undo", message("reset")), cancel("/")),
            buttonHolder(button("preview", message("listing.preview")).disabled(true)));

    private ListingLayout() {}
}
