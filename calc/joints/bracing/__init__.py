"""The bolted ends of braces and struts, and the places of their bolts in a panel."""
