import pytest

from waler.base.text import decode


def test_cp1252_is_read():
    text = "Façade à Zürich, 80 °F, ¾ in"
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize(
    "data", ["Стена подвала".encode("cp1251"), "地下室墙".encode("gbk"), "Façade".encode() + b" \xb0F"]
)
def test_text_that_cp1252_would_garble_is_refused(data):
    with pytest.raises(UnicodeError):
        decode(data)
