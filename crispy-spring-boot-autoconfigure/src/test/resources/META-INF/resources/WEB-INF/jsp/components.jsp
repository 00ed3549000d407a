<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="crispy" uri="urn:crispy-forms" %>
<div id="label"><crispy:label text="Search"/></div>
<div id="button"><crispy:button text="Orders" href="/orders" variant="info" size="large" icon="search"/></div>
<div id="buttons"><crispy:buttons submit="Save" reset="Undo"/></div>
<div id="alert"><crispy:alert text="Mind the gap." variant="warning" dismissible="true"/></div>
<div id="messages"><crispy:messages/></div>
<div id="icon"><crispy:icon name="star" label="Favourite"/></div>
<div id="pagination"><crispy:pagination current="3" total="20" window="3" first-index="0"/></div>
<div id="nav"><crispy:nav items="${sections}" pills="true"/></div>
<div id="formset_errors"><crispy:formset_errors model="basket" name="items"/></div>
<div id="asset_url"><crispy:asset_url name="crispy.js"/></div>
