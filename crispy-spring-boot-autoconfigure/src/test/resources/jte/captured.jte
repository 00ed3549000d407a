@import io.crispyforms.jte.Crispy
!{gg.jte.Content who = @`${"O'Neil <&> Co"}`;}
${Crispy.page("").with("title", who).body(@`${Crispy.button("").with("text", who).with("name", "n").with("value", who).with("data-who", who)}${Crispy.button("").with("href", @`/a?b=1&amp;c=2`).body(@`Go`)}${Crispy.form("account").body(@`${Crispy.field("name").with("showLabel", false)}`)}`)}
