"""The types of base belong here, one ``Layout`` each: a bare plate, ribs, or traverses."""
