"""What a design file describes. A structure lays out bars and joints, analyses them and groups them into marks."""
