package dev.pathvm.cli.batch;

import dev.pathvm.cli.Lane;
import java.util.List;

/**
 * A column of the result that comes before the outputs.
 *
 * @param cell its place in the input's rows, or −1 if it is generated
 * @param lanes none if it passes through, one for a number, four for a colour
 */
record Column(String name, int cell, List<Lane> lanes) {}
