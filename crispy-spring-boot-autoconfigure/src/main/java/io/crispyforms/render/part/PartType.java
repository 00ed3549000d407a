package io.crispyforms.render.part;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.DisplayPart;
import io.crispyforms.pack.DisplayTablePart;
import io.crispyforms.pack.DisplayValuePart;
import io.crispyforms.pack.ErrorsPart;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.FieldsetPart;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.pack.FormPart;
import io.crispyforms.pack.FormsetPart;
import io.crispyforms.pack.FormsetRowPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.IconPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.NavPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.StepsPart;
import io.crispyforms.pack.TabHolderPart;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.view.ControlView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A part of a pack.
 *
 * @param name the name of its override template
 */
public record PartType<P>(String name, Writer<P> writer) {

    /** Filled as the constants below are made. */
    private static final List<String> NAMES = new ArrayList<>();

    public static final PartType<FormPart> FORM = new PartType<>("form", TemplatePack::form);
    public static final PartType<ErrorsPart> ERRORS = new PartType<>("errors", TemplatePack::errors);
    public static final PartType<FieldPart> FIELD = new PartType<>("field", TemplatePack::field);
    public static final PartType<LabelPart> LABEL = new PartType<>("label", TemplatePack::label);
    public static final PartType<ControlView> CONTROL = new PartType<>("control", TemplatePack::control);
    public static final PartType<FilesPart> FILES = new PartType<>("files", TemplatePack::files);
    public static final PartType<HelpPart> HELP = new PartType<>("help", TemplatePack::help);
    public static final PartType<FieldErrorsPart> FIELD_ERRORS =
            new PartType<>("field_errors", TemplatePack::fieldErrors);
    public static final PartType<InputGroupPart> INPUT_GROUP = new PartType<>("input_group", TemplatePack::inputGroup);
    public static final PartType<BlockPart> MULTI_FIELD = new PartType<>("multi_field", TemplatePack::multiField);
    public static final PartType<BlockPart> RANGE = new PartType<>("range", TemplatePack::range);
    public static final PartType<BlockPart> DIV = new PartType<>("div", TemplatePack::div);
    public static final PartType<BlockPart> ROW = new PartType<>("row", TemplatePack::row);
    public static final PartType<ColumnPart> COLUMN = new PartType<>("column", TemplatePack::column);
    public static final PartType<FieldsetPart> FIELDSET = new PartType<>("fieldset", TemplatePack::fieldset);
    public static final PartType<ButtonPart> BUTTON = new PartType<>("button", TemplatePack::button);
    public static final PartType<BlockPart> BUTTON_HOLDER = new PartType<>("button_holder", TemplatePack::buttonHolder);
    public static final PartType<BlockPart> FORM_ACTIONS = new PartType<>("form_actions", TemplatePack::formActions);
    public static final PartType<AlertPart> ALERT = new PartType<>("alert", TemplatePack::alert);
    public static final PartType<TabHolderPart> TAB_HOLDER = new PartType<>("tab_holder", TemplatePack::tabHolder);
    public static final PartType<PanelPart> TAB = new PartType<>("tab", TemplatePack::tab);
    public static final PartType<BlockPart> ACCORDION = new PartType<>("accordion", TemplatePack::accordion);
    public static final PartType<PanelPart> ACCORDION_GROUP =
            new PartType<>("accordion_group", TemplatePack::accordionGroup);
    public static final PartType<PanelPart> MODAL = new PartType<>("modal", TemplatePack::modal);
    public static final PartType<FormsetPart> FORMSET = new PartType<>("formset", TemplatePack::formset);
    public static final PartType<FormsetRowPart> FORMSET_ROW = new PartType<>("formset_row", TemplatePack::formsetRow);
    public static final PartType<StepsPart> STEPS = new PartType<>("steps", TemplatePack::steps);
    public static final PartType<DisplayPart> DISPLAY = new PartType<>("display", TemplatePack::display);
    public static final PartType<DisplayValuePart> DISPLAY_VALUE =
            new PartType<>("display_value", TemplatePack::displayValue);
    public static final PartType<DisplayTablePart> DISPLAY_TABLE =
            new PartType<>("display_table", TemplatePack::displayTable);
    public static final PartType<NavPart> NAV = new PartType<>("nav", TemplatePack::nav);
    public static final PartType<NavPart> PAGINATION = new PartType<>("pagination", TemplatePack::pagination);
    public static final PartType<IconPart> ICON = new PartType<>("icon", TemplatePack::icon);

    public PartType {
        NAMES.add(name);
    }

    static List<String> names() {
        return Collections.unmodifiableList(NAMES);
    }

    /** A method of {@link TemplatePack}. */
    @FunctionalInterface
    interface Writer<P> {
        void write(TemplatePack pack, HtmlWriter out, P part);
    }
}
