package org.eventopt.acceptance.workflow;

import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/** Overtime at 3 an hour makes up for missing capacity, but only up to 4 hours. */
@Model
final class Workshop {
  @Variable(min = 0, max = 20)
  double capacity;

  @Recourse(min = 0, max = 4)
  double overtime;

  @InfiniteParam @Sampled double orders;
  double budget = 15;

  @Constraint
  boolean affordable() {
    return capacity <= budget;
  }

  @Constraint
  boolean lawful() {
    return orders <= 30 + overtime;
  }

  @Event(alpha = 0.5)
  boolean delivered() {
    return capacity + overtime >= orders;
  }

  @Minimize
  double cost() {
    return capacity + 3 * overtime;
  }

  static WorkshopModel at(double capacity) {
    Workshop workshop = new Workshop();
    workshop.capacity = capacity;
    return WorkshopModel.of(workshop).orders(Given.column(2, 6, 8, 12)).timeLimit(Given.LIMIT);
  }
}
