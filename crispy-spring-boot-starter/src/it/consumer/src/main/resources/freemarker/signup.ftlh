<!DOCTYPE html>
<html lang="en">
<head><@crispy.bootstrap_css/></head>
<body><@crispy.form model="signup"/><@crispy.bootstrap_javascript/></body>
</html>
