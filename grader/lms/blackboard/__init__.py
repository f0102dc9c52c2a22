"""Blackboard: its gradebook, its downloads, and tab-delimited pools with one for each part."""

from grader.lms.on_demand import on_demand

__getattr__ = on_demand(__name__)
