import pytest

from engine.marking.reading.recognition import is_rows_of_numbers, work_in


@pytest.mark.parametrize(
    ("text", "is_work"),
    [
        ("a,b,x,f(x)\n0,2,0.764,2.20\n0,1.236,0.472,1.88\n", True),
        ("k;a;b\n1;0;2\n2;0;1,236\n", True),
        ("The minimum is at 0.3149", True),
        ("f(x),a,b\nx,0,2\nt - 1,0,3\n", False),
        ("formula,a\nx^2,0\nsin x,1\n", False),
        ("x^2,0,2\nsin(x),1,5\n", False),
        ("", False),
    ],
)
def test_a_work_is_told_from_a_set_even_a_faulty_one(tmp_path, text, is_work):
    (path := tmp_path / "dropped.csv").write_text(text)
    assert work_in(str(path)) == (text if is_work else None)


def test_values_for_names_are_not_rows():
    assert not is_rows_of_numbers("\n".join(f"{name} = 1.25" for name in "ABCDEFGH"))
    assert is_rows_of_numbers("a = 1.25\nb = 2.50\n" * 4)
