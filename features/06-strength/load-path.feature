Feature: A whole load path (6.1.1)
  A form without a rating is not shown to hold until every member on its load path is described.

  Scenario: A whole slab form
    Given the facts:
      | form.kind           | slab    |
      | sheathing.thickness | 0.75 in |
      | joists.size         | 2x6     |
      | stringers.size      | 4x6     |
      | shores.size         | 4x4     |
    Then the check form.load_path passes

  Scenario Outline: A slab form with a member left out
    Given the facts:
      | form.kind           | slab    |
      | sheathing.thickness | 0.75 in |
      | joists.size         | 2x6     |
      | stringers.size      | 4x6     |
      | shores.size         | 4x4     |
    And <fact> is not given
    Then the check form.load_path is undetermined
    And <part> is not described

    Examples:
      | fact                | part      |
      | sheathing.thickness | sheathing |
      | joists.size         | joists    |
      | stringers.size      | stringers |
      | shores.size         | shores    |

  Scenario: A whole wall form
    Given the facts:
      | form.kind           | wall    |
      | sheathing.thickness | 0.75 in |
      | studs.size          | 2x4     |
      | wales.size          | 2x4     |
      | ties.spacing        | 24 in   |
    Then the check form.load_path passes

  Scenario Outline: A wall form with a member left out
    Given the facts:
      | form.kind           | wall    |
      | sheathing.thickness | 0.75 in |
      | studs.size          | 2x4     |
      | wales.size          | 2x4     |
      | ties.spacing        | 24 in   |
    And <fact> is not given
    Then the check form.load_path is undetermined
    And <part> is not described

    Examples:
      | fact                | part      |
      | sheathing.thickness | sheathing |
      | studs.size          | studs     |
      | wales.size          | wales     |
      | ties.spacing        | ties      |

  Scenario: A whole column form
    Given the facts:
      | form.kind           | column  |
      | sheathing.thickness | 0.75 in |
      | battens.size        | 2x4     |
      | clamps.size         | 2x4     |
    Then the check form.load_path passes

  Scenario Outline: A column form with a member left out
    Given the facts:
      | form.kind           | column  |
      | sheathing.thickness | 0.75 in |
      | battens.size        | 2x4     |
      | clamps.size         | 2x4     |
    And <fact> is not given
    Then the check form.load_path is undetermined
    And <part> is not described

    Examples:
      | fact                | part      |
      | sheathing.thickness | sheathing |
      | battens.size        | battens   |
      | clamps.size         | clamps    |

  Scenario: A rating stands for the members of a wall
    Given the facts:
      | form.kind           | wall     |
      | form.rated_pressure | 1000 psf |
      | studs.spacing       | 12 in    |
    Then the check form.load_path is not applicable
    And studs.checked is no

  Scenario Outline: A member of a rated wall is checked once it has a section
    Given the facts:
      | form.kind           | wall     |
      | form.rated_pressure | 1000 psf |
      | <fact>              | <value>  |
    Then studs.checked is yes

    Examples:
      | fact        | value  |
      | studs.size  | 2x4    |
      | studs.depth | 3.5 in |

  Scenario: A rating does not stand for the members of a slab form
    Given the facts:
      | form.kind           | slab     |
      | form.rated_pressure | 1000 psf |
    Then the check form.load_path is undetermined

  Scenario Outline: A member of another kind of form is pointed out
    Given the facts:
      | form.kind | <kind> |
      | <fact>    | 2x4    |
    Then the job has a note containing "belong to a <other> form"

    Examples:
      | kind   | fact         | other  |
      | column | studs.size   | wall   |
      | wall   | battens.size | column |
