"""The arrangements of steel between shaft and plate."""
