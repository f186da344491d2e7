"""Writes a made-up specification of any size, and a job that passes it."""

PARTS = 50
"""Gives about as many steps, facts, checks and provisions as the edition named draft."""

HEAD = """language 1

edition synthetic "A specification of {parts} parts"
  source "Generated for the benchmark"

fact site.use "Use" one of "light", "heavy"
cases sense "Sense": "down", "up"
"""
PART = """language 1

fact {p}.span "Span" as L in ft
  range 1 ft to 40 ft
fact {p}.width "Width" as b in in
  range 1 in to 20 in
fact {p}.depth "Depth" as d in in
  range 1 in to 30 in
fact {p}.grade "Grade" one of "A", "B", "C"
fact {p}.wet "Wet" yes or no
fact {p}.extra "Extra load" as w_e in plf
  range 0 plf to 500 plf
  default 0 plf

provision {n}.1 "Loads on part {n}" computed
  text "Part {n} shall carry the load of its use and a share of the load on the part that it supports."
  commentary "The parts form a tree, so that the depth of the rules grows slowly with their number."
  applies when {p} is described
  value {p}.live "Live load" as w_L in plf
  table {n}.1 "Loads"
    | site.use | {p}.span || w_L    |
    | "light"  | any      || 20 plf |
    | "heavy"  | <= 10 ft || 60 plf |
    | "heavy"  | > 10 ft  || 50 plf |
  value {p}.area "Area" as A in in^2 = {p}.width * {p}.depth
  value {p}.dead "Dead load" as w_D in plf = A * 35 pcf
  value {p}.carried "Carried load" as w_c in plf = {carried}
  value {p}.load "Load" as w in plf reported
  equation {n}.1a: w = w_D + w_L + w_c + {p}.extra, at least 25 plf
  value {p}.net "Net load" as w_n in plf = w when sense is "down"; 0.6 * w_D - 15 plf otherwise

provision {n}.2 "Strength of part {n}" computed
  text "The stresses in part {n} shall not exceed those allowed for its grade."
  applies when {p} is described
  value {p}.basic "Basic stress" as F in psi
  table {n}.2 "Grades"
    | {p}.grade || F        |
    | "A"       || 1800 psi |
    | "B"       || 1400 psi |
    | "C"       || 900 psi  |
  value {p}.moisture "Wet factor" as C_M = 0.85 when {p}.wet; 1 otherwise
  value {p}.aspect "Aspect" as r = {p}.depth / {p}.width
  value {p}.stability "Stability factor" as C_L
  table {n}.2a "Stability" interpolated
    | r    || C_L |
    | <= 2 || 1.0 |
    | >= 7 || 0.6 |
  value {p}.allowed "Allowed stress" as F_b in psi = F * C_M * C_L
  value {p}.modulus "Section modulus" as S in in^3 = {p}.area * {p}.depth / 6
  value {p}.moment "Moment" as M in lb*ft = abs({p}.net) * {p}.span^2 / 8
  value {p}.stress "Stress" as f_b in psi = M / S
  value {p}.force "Shear" as V in lb = greatest abs({p}.net) * {p}.span / 2 over sense
  check {p}.bending "Bending" in psi demand f_b capacity F_b
  check {p}.shear "Shear" in psi demand 1.5 * V / {p}.area capacity 150 psi * C_M

provision {n}.3 "Deflection of part {n}" computed
  text "Part {n} shall not sag by more than its span over 240."
  applies when {p} is described
  value {p}.inertia "Second moment" as I in in^4 = {p}.width * {p}.depth^3 / 12
  value {p}.sag "Sag" as Delta in in = 5 * {p}.load * {p}.span^4 / (384 * 1500 ksi * I)
  check {p}.deflection "Deflection" in in demand Delta capacity {p}.span / 240
  note "Part {n} is wet." when {p}.wet

provision {n}.4 "Marking of part {n}" statement
  text "Part {n} shall be marked with its grade."
"""
JOB = '[{p}]\nspan = "{span} ft"\nwidth = "3 in"\ndepth = "10 in"\ngrade = "{grade}"\nwet = {wet}\n'


def write(folder, parts):
    """Returns the path of the job."""
    folder.mkdir()
    (folder / "edition.waler").write_text(HEAD.format(parts=parts))
    job = ['edition = "synthetic"\n[site]\nuse = "heavy"\n']
    for n in range(1, parts + 1):
        carried = f"part{n // 2}.load / 4" if n > 1 else "0 plf"
        (folder / f"{n}.waler").write_text(PART.format(n=n, p=f"part{n}", carried=carried))
        job.append(JOB.format(p=f"part{n}", span=6 + n % 7, grade="ABC"[n % 3], wet=str(n % 2 == 0).lower()))
    (folder / "job.toml").write_text("".join(job))
    return folder / "job.toml"
