"""Prints each benchmark beside its baseline. Name groups to run only those. Linux only."""

import sys
from pathlib import Path

sys.path.insert(1, str(Path(__file__).parents[2]))


def line(what, figures, target, met):
    print(f"{what:<52}{figures:<40}{target:<12}{'' if met else 'MISSED'}", flush=True)


def ratio(what, pair, target, unit="ms"):
    ours, baseline = (figure * (1000 if unit == "ms" else 1) for figure in pair)
    figures = f"{ours:.4g} / {baseline:.4g} {unit} = {ours / baseline:.2f}x"
    line(what, figures, f"<= {target}x", ours <= target * baseline)


def limit(what, seconds, milliseconds):
    line(what, f"{1000 * seconds:.1f} ms", f"<= {milliseconds} ms", 1000 * seconds <= milliseconds)


def launch():
    import launch_speed

    ratio("First frame / bare window", launch_speed.first_frame(), 1.25)
    ratio("Memory after a run / bare window", launch_speed.memory(), 1.5, "MB")


def engine():
    import engine_speed

    ratio("solve --no-check / a SciPy script", engine_speed.solve_process(), 0.5)
    ratio("A search in doubles / SciPy's golden", engine_speed.double_search(), 3)
    ratio("Exact search to 1e-100 / mpmath", engine_speed.exact_search(), 0.5)
    ratio("Newton to 1e-100 / mpmath's table", engine_speed.newton_search(keeps_table=True), 1)
    ratio("  the same / mpmath's x alone", engine_speed.newton_search(keeps_table=False), 1)
    ratio("1,000 cuts in doubles / 100", engine_speed.tenfold_cuts(), 12)


def check():
    import check_speed

    median, worst = check_speed.check_times()
    limit("Check, median", median, 50)
    limit("Check, worst", worst, 2000)
    ratio("A set of 1,000 rows / 100", check_speed.tenfold_set(), 12)


def work():
    import work_speed

    median, worst = work_speed.thirty_rows()
    limit("Checking a work of 30 rows, median", median, 100)
    line("  the worst", f"{1000 * worst:.1f} ms", "", True)
    ratio("A work of 300 rows / 30", work_speed.tenfold_rows(), 12)
    mean, worst = work_speed.class_of_works()
    limit("Checking a class's works, right and wrong, mean", mean, 100)
    line("  the worst", f"{1000 * worst:.1f} ms", "", True)


def in_a_window():
    from gui.shell.application import make_application

    make_application()
    import window_speed

    return window_speed


def frames():
    speed = in_a_window()
    for what, (ours, bare) in (("sin x", speed.smooth_frame()), ("sin(1/x)", speed.wild_frame())):
        limit(f"Playback frame, {what} (a bare redraw: {1000 * bare:.1f} ms)", ours, 16)
    ratio("1,000 table rows / 100", speed.tenfold_rows(), 12)
    ratio("A frame near cut 1,000 / near cut 100", speed.tenfold_frame(), 1.25)


def sliders():
    in_a_window()
    import drag_speed

    single, processor, steady, stall = drag_speed.slider_times()
    limit("A slider's move to the painted answer, median", single, 33)
    line("  processor time in it", f"{1000 * processor:.1f} ms", "", True)
    limit("  the same with a move every 16 ms", steady, 33)
    limit("Longest stall, dragging", stall, 50)
    ratio("A move of Newton's start point / of a slider", drag_speed.start_point_times(), 1)


def stalls():
    for activity, seconds in in_a_window().stalls().items():
        limit(f"Longest stall, {activity}", seconds, 50)


def variants():
    in_a_window()
    import variant_speed

    many, few = variant_speed.tenfold_variants()
    limit("60 variants, processor time", few, 5000)
    ratio("600 variants / 60", (many, few), 12)
    for activity, seconds in variant_speed.stalls().items():
        limit(f"Longest stall, {activity}", seconds, 50)


def marking():
    in_a_window()
    import marking_speed

    few = marking_speed.seconds(300, is_mixed=False)
    limit("300 right works, processor time", few, 30_000)
    limit("300 mixed works, processor time", marking_speed.seconds(300, is_mixed=True), 30_000)
    ratio("3,000 right works / 300", (marking_speed.seconds(3000, is_mixed=False), few), 12, "s")
    for activity, seconds in marking_speed.stalls().items():
        limit(f"Longest stall, {activity}", seconds, 50)


def growth():
    late, early = in_a_window().growth()
    ratio("Memory after 1,000 runs / after 100", (late[0], early[0]), 1.01, "MB")
    ratio("  the same for SymPy's process", (late[1], early[1]), 1.05, "MB")
    for what, now, before in zip(("Threads", "Child processes"), late[2:], early[2:], strict=True):
        line(f"{what} after 1,000 runs / after 100", f"{now} / {before}", "no more", now <= before)


GROUPS = {
    group.__name__: group
    for group in (launch, engine, check, work, frames, sliders, stalls, variants, marking, growth)
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(GROUPS):
        sys.exit(f"No such group: {', '.join(unknown)}. The groups are: {', '.join(GROUPS)}.")
    for name in sys.argv[1:] or GROUPS:
        GROUPS[name]()
