<#assign who>${"O'Neil <&> Co"}</#assign>
<#assign link>/a?b=1&amp;c=2</#assign>
<@crispy.page title=who><@crispy.button text=who name="n" value=who data_who=who/><@crispy.button href=link>Go</@crispy.button><@crispy.form model="account"><@crispy.field name="name" showLabel=false/></@crispy.form></@crispy.page>
