"""Joints belong here, each sized for the bars that meet in it and for their forces.

A new kind of joint, such as the knee of a frame or the node of a truss, gets a folder beside ``base`` and ``cap``. A
joint knows welds and bolts (``fastening``) and the bars that it joins (``members``), but not the structure.
"""
