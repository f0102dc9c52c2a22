import inspect

import grader


def test_the_public_functions_keep_their_arguments():
    promised = {
        "build": "assignment roster out formats solutions seed reissue",
        "grade": "folder submissions gradebook column solutions add",
        "export": "source to out variants seed every_part",
        "load_problem": "problem",
        "read_answer": "text unit difference",
    }
    for name, arguments in promised.items():
        assert " ".join(inspect.signature(getattr(grader, name)).parameters).startswith(arguments)
