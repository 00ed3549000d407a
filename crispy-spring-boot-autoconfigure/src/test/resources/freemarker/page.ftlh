<#assign top><nav>${note}</nav></#assign>
<@crispy.page title="A & B" header=top><@crispy.alert text=note variant="success"/><@crispy.nav items={"/a": "A"}/></@crispy.page>
