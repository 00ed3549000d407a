@import io.crispyforms.jte.Crispy
<!DOCTYPE html>
<html lang="en">
<head>${Crispy.bootstrapCss()}</head>
<body>${Crispy.form("signup")}${Crispy.bootstrapJavascript()}</body>
</html>
