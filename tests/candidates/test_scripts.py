from antenna_oracle.candidates.calls import Call, Get


def test_constants_are_replaced_where_they_are_first_set(python):
    runner = python("""
        import numpy as np
        import matplotlib.pyplot as plt
        N, level = 4, -30
        scan = np.pi / 2
        level = abs(level)
        plt.plot(not_defined)
        w = [level] * N
        print(w[3])
        input("Press Enter")
        plt.show()
    """)
    assert runner.inspect().constants == {"N": 4, "level": -30, "scan": 1.5707963267948966}
    given = {"N": 2, "level": -20.5}
    assert runner.call(Call(None, constants=given, steps=[Get("w")])).value == [20.5, 20.5]
    assert runner.call(Call(None, picks=[[Get("N")], [Get("w"), Get(0)]])).value == [4, 30]
    assert set(runner.call(Call(None, explore=True)).value) == {"N", "level", "scan", "w"}
    assert "never sets a constant named M" in runner.call(Call(None, constants={"M": 1})).error


def test_prompts_are_answered_in_order(python):
    runner = python("""
        def main():
            while True:
                n = int(input("Elements: "))
                level = int(input("Level in dB: "))
                w = [level] * n
        if __name__ == "__main__":
            main()
    """)
    contents = runner.inspect()
    assert contents.prompts == ("Elements:", "Level in dB:")
    assert contents.prompted == ("n", "level")
    assert runner.call(Call(None, answers=[2, 30.0], steps=[Get("w")])).value == [30, 30]
    assert "Level in dB" in runner.call(Call(None, answers=[2], steps=[Get("w")])).error


def test_an_error_before_the_result_is_final_counts(python):
    runner = python("N = 3\nw = [1] * N\nscale = 1 / (N - 2)\nw[0] = scale")
    error = runner.call(Call(None, constants={"N": 2}, steps=[Get("w")])).error
    assert error == "ZeroDivisionError: division by zero (code_under_test.py, line 3)"


def test_each_run_starts_afresh(python):
    runner = python("N = 3\nif N > 2:\n    w = N")
    assert runner.call(Call(None, steps=[Get("w")])).value == 3
    assert "gave no 'w'" in runner.call(Call(None, constants={"N": 1}, steps=[Get("w")])).error


def test_a_functions_global_constants_can_be_set(python):
    runner = python("d = 0.5\ndef length(n):\n    return n * d")
    assert runner.call(Call("length", [4], constants={"d": 0.25})).value == 1
    assert runner.call(Call("length", [4])).value == 2
