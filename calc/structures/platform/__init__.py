"""The working platform: from the load on its floor to its beams, girders, columns and bracing."""
