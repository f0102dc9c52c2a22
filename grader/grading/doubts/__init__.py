"""What the instructor should look at: the generous marking, and checks on overrides."""
