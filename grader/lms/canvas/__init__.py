"""Canvas: its gradebook, its downloads, and a classic QTI 1.2 quiz with a group a problem."""

from grader.lms.on_demand import on_demand

__getattr__ = on_demand(__name__)
