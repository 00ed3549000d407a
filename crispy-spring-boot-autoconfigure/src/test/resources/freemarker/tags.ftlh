<div id="css"><@crispy.bootstrap_css/></div>
<div id="form"><@crispy.form model="account"/></div>
<div id="helper"><@crispy.form model="account" helper=wide pack="bootstrap5"/></div>
<div id="search"><@crispy.form model="account" action="/find" method="get" submit="Find" constraints=true/></div>
<div id="fields"><@crispy.fields model="account"/></div>
<div id="field"><@crispy.field model="account" name="email"/></div>
<div id="options"><@crispy.field model="account" name="name" label="Who" show_help=false size="large" addonBefore="@"/></div>
<div id="display"><@crispy.display model="account" edit="/edit"/></div>
<div id="errors"><@crispy.errors model="account"/></div>
<div id="javascript"><@crispy.bootstrap_javascript/></div>
<form id="enclosed"><@crispy.field model="account" name="email"/></form>
<div id="body"><@crispy.form model="account"><p>${note}</p></@crispy.form></div>
