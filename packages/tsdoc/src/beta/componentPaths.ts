import { Component, type ComponentLike } from './components.js';
import type { Navigation } from './keywords.js';

/** Components joined by navigation, such as `Button#render`, held by their last step. */
export type ComponentPath = ComponentRoot | ComponentNavigation;

/** What the steps of a path share. */
export abstract class ComponentPathBase {
  /** The name at this step. */
  readonly component: Component;

  constructor(component: Component) {
    this.component = component;
  }

  /** This path with one more step. */
  addNavigationStep(this: ComponentPath, navigation: Navigation, component: ComponentLike): ComponentPath {
    return new ComponentNavigation(this, navigation, Component.from(component));
  }

  /** The path as it is written. */
  abstract toString(): string;
}

/** The first step of a path. */
export class ComponentRoot extends ComponentPathBase {
  /** This step with another name. */
  withComponent(component: ComponentLike): ComponentRoot {
    return component === this.component ? this : new ComponentRoot(Component.from(component));
  }

  /** Its one component, as it is written. */
  toString(): string {
    return this.component.toString();
  }
}

/** A later step of a path. */
export class ComponentNavigation extends ComponentPathBase {
  /** The path up to this step. */
  readonly parent: ComponentPath;
  /** Where in the parent this step's name is looked up. */
  readonly navigation: Navigation;

  constructor(parent: ComponentPath, navigation: Navigation, component: Component) {
    super(component);
    this.parent = parent;
    this.navigation = navigation;
  }

  /** This step at the end of another path. */
  withParent(parent: ComponentPath): ComponentNavigation {
    return parent === this.parent ? this : new ComponentNavigation(parent, this.navigation, this.component);
  }

  /** This step with another navigation. */
  withNavigation(navigation: Navigation): ComponentNavigation {
    return navigation === this.navigation
      ? this
      : new ComponentNavigation(this.parent, navigation, this.component);
  }

  /** This step with another name. */
  withComponent(component: ComponentLike): ComponentNavigation {
    if (component === this.component) return this;
    return new ComponentNavigation(this.parent, this.navigation, Component.from(component));
  }

  /** The path up to and with this step, as it is written. */
  toString(): string {
    // A loop, because a path may have more steps than the stack has frames.
    let text = `${this.navigation}${this.component}`;
    let step = this.parent;
    for (; step instanceof ComponentNavigation; step = step.parent) {
      text = `${step.navigation}${step.component}${text}`;
    }
    return `${step}${text}`;
  }
}
