from antenna_oracle.candidates.calls import Call


def test_functions_that_draw_still_compute(python):
    runner = python("""
        import sys
        import numpy as np
        import pandas as pd
        from IPython.display import display
        from ipywidgets import interact
        from matplotlib.pyplot import *
        from mpl_toolkits.mplot3d import Axes3D

        @interact(n=(2, 10))
        def weights(n):
            figure, axes = subplots(1, n, subplot_kw={"projection": "polar"})
            result = []
            for k, (ax, colour) in enumerate(zip(axes.flat, cm.viridis(np.ones(n)))):
                low, high = ax.get_ylim()
                ax.text(0, 0.9 * high, f"{low:.1f}", color=colour)
                result.append(k)
            for k, patch in enumerate(bar(range(n), result)):
                patch.set_label(result[k])
            rcParams["font.size"] = 9
            with style.context("classic"):
                savefig("pattern.png")
            pd.DataFrame({"weight": result}).plot.bar()
            display(figure)
            show()
            return result, "matplotlib.figure" in sys.modules
    """)
    assert runner.call(Call("weights", [3])).value == [[0, 1, 2], False]
