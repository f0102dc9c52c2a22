"""D2L Brightspace: its gradebook, its downloads, and a package for its question library."""

from grader.lms.on_demand import on_demand

__getattr__ = on_demand(__name__)
