"""The submission site: a thin layer over the same sheets and the same marker."""
