<p>
<@crispy.form model=account/>
