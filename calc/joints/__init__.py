"""Joints, each sized for the bars that meet in it and their forces. A new kind of joint gets a folder here."""
