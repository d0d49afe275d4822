/** The state of a container is no part of the API, but its balance and its size are promises. */
export const stateOf = (container) => container[Object.getOwnPropertySymbols(container)[0]].state;
