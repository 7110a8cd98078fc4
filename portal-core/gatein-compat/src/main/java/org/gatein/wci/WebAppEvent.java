package org.gatein.wci;

/** A change to an application. Lintel sends none. */
public abstract class WebAppEvent {}
