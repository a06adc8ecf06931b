/**
 * Time zones by name, and conversion between instants and wall-clock time.
 *
 * @module
 */
export { getZone, Zone } from "../../internal/zone/zone.ts";
