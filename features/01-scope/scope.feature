Feature: Scope (1.1.1.1, 1.1.2.1)
  Volumes are worked out from the dimensions. 5 cubic yards is 135 cubic feet.

  Scenario Outline: A wall at grade
    Given the facts:
      | form.kind      | wall        |
      | form.height    | <height>    |
      | form.length    | <length>    |
      | form.thickness | <thickness> |
    Then scope.volume is <volume>
    And scope.status is "<status>"

    Examples:
      | height    | length  | thickness | volume     | status   |
      | 2 ft      | 100 ft  | 24 in     | 400 ft^3   | excluded |
      | 2.1 ft    | 100 ft  | 24 in     | 420 ft^3   | neither  |
      | 3 ft      | 45 ft   | 12 in     | 135 ft^3   | excluded |
      | 3 ft      | 45.1 ft | 12 in     | 135.3 ft^3 | neither  |
      | 4 ft      | 10 ft   | 12 in     | 40 ft^3    | excluded |
      | 4 ft      | 40 ft   | 12 in     | 160 ft^3   | neither  |
      | 4.1 ft    | 10 ft   | 12 in     | 41 ft^3    | in_scope |
      | 1219.2 mm | 3 m     | 250 mm    | 0.9144 m^3 | excluded |

  Scenario Outline: A low slab is in scope by its volume
    Given the facts:
      | form.kind      | slab     |
      | form.height    | 2 ft     |
      | form.length    | <length> |
      | form.width     | 2 ft     |
      | form.thickness | 6 in     |
    Then scope.volume is <volume>
    And scope.status is "<status>"

    Examples:
      | length | volume   | status   |
      | 5 ft   | 5 ft^3   | neither  |
      | 5.1 ft | 5.1 ft^3 | in_scope |

  Scenario: A column gives its width in place of its thickness
    Given the facts:
      | form.kind   | column |
      | form.height | 3 ft   |
      | form.length | 2 ft   |
      | form.width  | 18 in  |
    Then scope.volume is 9 ft^3
    And scope.excluded is yes

  Scenario: A low wall on a roof is elevated
    Given the facts:
      | form.kind          | wall  |
      | form.height        | 2 ft  |
      | form.top_elevation | 40 ft |
    Then scope.elevated is yes
    And scope.status is "in_scope"

  Scenario: A basement wall is measured from its footing
    Given the facts:
      | form.kind          | wall  |
      | form.height        | 10 ft |
      | form.top_elevation | 1 ft  |
    Then scope.status is "in_scope"
    And the job has no note containing "scope"

  Scenario: A precast form is excluded, and is still checked
    Given the facts:
      | form.kind            | wall     |
      | form.height          | 12 ft    |
      | form.precast         | yes      |
      | form.rated_pressure  | 1000 psf |
      | concrete.unit_weight | 150 pcf  |
      | concrete.slump       | 9 in     |
    Then scope.included is yes
    And scope.status is "excluded"
    And the job has a note containing "outside the scope"
    And the check form.pressure_rating fails

  Scenario: A 3 ft wall of 6 cubic yards is neither in nor out
    Given the facts:
      | form.kind      | wall  |
      | form.height    | 3 ft  |
      | form.length    | 54 ft |
      | form.thickness | 12 in |
    Then the job has a note containing "treated as in scope"
    And the job has no note containing "outside the scope"

  Scenario: An unsettled scope does not hold up a job
    Given only section 1 is checked
    And section 1.3 is attested
    And the facts:
      | form.kind   | wall |
      | form.height | 3 ft |
    Then scope.status asks for form.length and form.thickness
    And the job has no note containing "scope"
    And the verdict is pass

  Scenario: An anchor alone has no scope
    Given brace.tension is "800 lb"
    Then scope.status is not applicable
    And scope.excluded is not applicable
