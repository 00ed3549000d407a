@import io.crispyforms.jte.Crispy
@param String note
${Crispy.page("A & B").with("header", @`<nav>${note}</nav>`).body(@`${Crispy.alert(note).with("variant", "success")}${Crispy.nav(java.util.Map.of("/a", "A"))}`)}
