package org.trunkline.equipment.internal;

import org.trunkline.model.Circuits;
import org.trunkline.model.Pair;
import org.trunkline.model.SipAddress;

/**
 * One path of a group. It has a port of its own at each end of ours, by which the IP network can keep it on its fibres.
 *
 * @param number from 1, over the whole network
 * @param path its place among the group's paths
 */
record SipTrunk(int number, Pair pair, int path, Circuits circuits, SipAddress endA, SipAddress endB) {

    SipAddress endAt(String switchId) {
        return pair.a().equals(switchId) ? endA : endB;
    }
}
