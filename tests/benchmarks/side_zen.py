"""The provision as a ZEN decision graph. As a script, it answers one case given as JSON."""

import zen


def node(name, kind, content):
    return {"id": name, "name": name, "type": kind, "position": {"x": 0, "y": 0}, "content": content}


def first_match(name, text):
    head, *rows = ([cell.strip() for cell in line.split("|")] for line in text.strip().splitlines())
    split = head.index("")
    columns = [{"id": field, "name": field, "field": field} for field in head]
    rules = [
        {"_id": f"{name}{index}"} | {field: cell for field, cell in zip(head, row, strict=True) if field}
        for index, row in enumerate(rows)
    ]
    content = {"inputs": columns[:split], "outputs": columns[split + 1 :], "rules": rules}
    return node(name, "decisionTableNode", content | {"hitPolicy": "first", "passThrough": True})


WEIGHT = """
    weight || cw
    < 140  || max([0.8, (1 + weight / 145) / 2])
    <= 150 || 1
           || weight / 145
"""
CHEMISTRY = """
    cement     | slag | ash  | retarder || cc
    != "other" | 0    | 0    | false    || 1
    != "other" | 0    | 0    |          || 1.2
               | < 70 | < 40 | false    || 1.2
               | < 70 | < 40 |          || 1.4
               |      |      | false    || 1.4
               |      |      |          || 1.5
"""
EQUATION = """
    slump | depth | length | height | rate || liquid | basic
    > 7   |       |        |        |      || true   | 0
          | > 4   |        |        |      || true   | 0
          |       | <= 6.5 |        |      || false  | 150 + 9000 * rate / temperature
          |       |        |        | > 15 || true   | 0
          |       |        | <= 14  | < 7  || false  | 150 + 9000 * rate / temperature
          |       |        |        |      || false  | 150 + (43400 + 2800 * rate) / temperature
"""
PRESSURE = "liquid ? weight * height : min([cw * max([cc * basic, 600]), weight * height])"
NODES = [
    node("in", "inputNode", {}),
    first_match("weight", WEIGHT),
    first_match("chemistry", CHEMISTRY),
    first_match("equation", EQUATION),
    node("pressure", "expressionNode", {"expressions": [{"id": "p", "key": "p", "value": PRESSURE}]}),
    node("out", "outputNode", {}),
]
EDGES = [
    {"id": str(index), "type": "edge", "sourceId": NODES[index]["id"], "targetId": target["id"]}
    for index, target in enumerate(NODES[1:])
]
# The engine's own evaluate is many times faster than that of a decision made from it.
ENGINE = zen.ZenEngine({"loader": {"type": "static", "content": {"pressure": {"nodes": NODES, "edges": EDGES}}}})


def _cases(path, count, which="frame"):
    import pours

    return getattr(pours, which)(path, int(count)).to_dicts()


def one(path, count):
    cases = _cases(path, count)
    return lambda: [ENGINE.evaluate("pressure", case)["result"]["p"] for case in cases]


def traced(path, count, which="frame"):
    first, *cases = _cases(path, int(count) + 1, which)
    options = {"trace": True}

    def answer(case):
        found = ENGINE.evaluate("pressure", case, options)
        assert found["trace"]
        return found["result"]["p"]

    answer(first)
    return lambda: [answer(case) for case in cases]


if __name__ == "__main__":
    import json
    import sys

    print(ENGINE.evaluate("pressure", json.loads(sys.argv[1]))["result"]["p"])
